"""Makes the call of main.c through ctypes, and checks the answer. Usage: python3 panel.py LIBRARY"""

import cmath
import ctypes
import math
import sys

N = 64
PACKED_BYTES = 16
GRAY = ["00", "01", "11", "10"]


def interleaved(numbers: list[complex]) -> ctypes.Array:
    """An array of C's float _Complex."""
    return (ctypes.c_float * (2 * len(numbers)))(*(part for z in numbers for part in (z.real, z.imag)))


def check(status: int, *_: object) -> int:
    if status != 0:
        raise ValueError(f"panel_status {status}: see panel.h")
    return status


def load(path: str) -> ctypes.CDLL:
    library = ctypes.CDLL(path)
    floats, octets, size = ctypes.POINTER(ctypes.c_float), ctypes.POINTER(ctypes.c_uint8), ctypes.c_size_t
    library.panel_solve.argtypes = [floats, size, floats, octets, size, ctypes.POINTER(ctypes.c_double)]
    library.panel_pack.argtypes = [octets, size, octets, size]
    for function in (library.panel_solve, library.panel_pack):
        function.restype = ctypes.c_int32
        function.errcheck = check
    return library


def magnitude_of(channel: list[complex], states: list[int], direct: complex) -> float:
    return abs(direct + sum(1j**state * h for state, h in zip(states, channel)))


def slow_optimum(channel: list[complex], direct: complex) -> float:
    """The optimum rounds every element toward one direction. Try one between each two at which some element switches."""
    quarter = math.pi / 2
    switches = sorted((cmath.phase(h) + (k + 0.5) * quarter) % math.tau for h in channel for k in range(4))
    directions = [(a + b) / 2 for a, b in zip(switches, switches[1:] + [switches[0] + math.tau])]
    return max(magnitude_of(channel, [round((d - cmath.phase(h)) / quarter) % 4 for h in channel], direct) for d in directions)


def main(path: str) -> None:
    library = load(path)
    channel = [cmath.exp(0.37j * n * n) for n in range(N)]
    direct = 2 - 1j

    states, packed, magnitude = (ctypes.c_uint8 * N)(), (ctypes.c_uint8 * PACKED_BYTES)(), ctypes.c_double()
    library.panel_solve(interleaved(channel), N, interleaved([direct]), states, N, magnitude)
    library.panel_pack(states, N, packed, PACKED_BYTES)
    print(f"{magnitude.value:.3f} {bytes(packed).hex()}")

    optimum, tolerance = slow_optimum(channel, direct), 2e-6 * (abs(direct) + N)
    if max(abs(magnitude.value - optimum), abs(magnitude_of(channel, list(states), direct) - optimum)) > tolerance:
        sys.exit(f"The optimum is {optimum}.")
    if int.from_bytes(packed, "big") != int("".join(GRAY[state] for state in states), 2):
        sys.exit("The bytes are not the Gray codes of the states.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])

/* The exact solver for an 8x8 panel of 2-bit shifters. State k shifts by k * 90 degrees.
   Any thread may call these functions. One that fails has written nothing. */
#ifndef PANEL_H
#define PANEL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PANEL_N 64
#define PANEL_PACKED_BYTES 16

/* 32 bits wide even where enums are short. */
typedef int32_t panel_status;
enum {
    PANEL_OK = 0,
    PANEL_NULL_POINTER = 1,
    PANEL_WRONG_LENGTH = 2,
    PANEL_NOT_FINITE = 3,
    PANEL_ILLEGAL_STATE = 4,
    PANEL_OVERLAP = 5
};

/* Finds the states that make |direct + sum of weight * channel| largest. Lengths count items:
   channel has exactly PANEL_N, and states at least as many. direct and magnitude may be NULL. */
panel_status panel_solve(const float _Complex *channel, size_t channel_length, const float _Complex *direct,
                         uint8_t *states, size_t states_length, double *magnitude);

/* Writes PANEL_PACKED_BYTES bytes: the Gray code of each state, element 0 in the top bits of the first. */
panel_status panel_pack(const uint8_t *states, size_t states_length, uint8_t *packed, size_t packed_length);

#ifdef __cplusplus
}
#endif

#endif

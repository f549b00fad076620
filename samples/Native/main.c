/* Solves and packs on a thread with a 128 KiB stack, which is all that musl gives one by default. */
#include <complex.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"

#define CHECK(condition) \
    do { \
        if (!(condition)) { \
            fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition); \
            exit(EXIT_FAILURE); \
        } \
    } while (0)

static void check_errors(float _Complex *channel, uint8_t *states, uint8_t *packed)
{
    uint8_t states_before[PANEL_N], packed_before[PANEL_PACKED_BYTES];
    memcpy(states_before, states, sizeof states_before);
    memcpy(packed_before, packed, sizeof packed_before);

    CHECK(panel_solve(NULL, PANEL_N, NULL, states, PANEL_N, NULL) == PANEL_NULL_POINTER);
    CHECK(panel_solve(channel, PANEL_N - 1, NULL, states, PANEL_N, NULL) == PANEL_WRONG_LENGTH);
    CHECK(panel_solve(channel, PANEL_N, NULL, (uint8_t *)channel, PANEL_N, NULL) == PANEL_OVERLAP);
    channel[5] = NAN;
    CHECK(panel_solve(channel, PANEL_N, NULL, states, PANEL_N, NULL) == PANEL_NOT_FINITE);
    CHECK(panel_pack(states, PANEL_N, packed, PANEL_PACKED_BYTES - 1) == PANEL_WRONG_LENGTH);
    CHECK(panel_pack(states, PANEL_N, states, PANEL_N) == PANEL_OVERLAP);
    CHECK(memcmp(states_before, states, sizeof states_before) == 0);

    states[PANEL_N - 1] = 4;
    CHECK(panel_pack(states, PANEL_N, packed, PANEL_PACKED_BYTES) == PANEL_ILLEGAL_STATE);
    CHECK(memcmp(packed_before, packed, sizeof packed_before) == 0);
}

static void *steer(void *unused)
{
    float _Complex channel[PANEL_N];
    const float _Complex direct = 2 - 1 * I;
    for (int n = 0; n < PANEL_N; n++) {
        channel[n] = (float _Complex)cexp(I * 0.37 * n * n);
    }

    uint8_t states[PANEL_N], packed[PANEL_PACKED_BYTES];
    double magnitude;
    CHECK(panel_solve(channel, PANEL_N, &direct, states, sizeof states, &magnitude) == PANEL_OK);
    CHECK(panel_pack(states, sizeof states, packed, sizeof packed) == PANEL_OK);

    printf("%.3f ", magnitude);
    for (size_t i = 0; i < sizeof packed; i++) {
        printf("%02x", packed[i]);
    }
    printf("\n");

    check_errors(channel, states, packed);
    return unused;
}

int main(void)
{
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0);
    CHECK(pthread_attr_setstacksize(&attributes, 128 * 1024) == 0);
    CHECK(pthread_create(&thread, &attributes, steer, NULL) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
    return EXIT_SUCCESS;
}

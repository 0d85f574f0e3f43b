// Hover a number.
#include <stdint.h>

const uint64_t SATOSHIS_PER_COIN = 100000000;
const uint32_t ALL_ONES = 0xFFFFFFFF;
const uint64_t CONTEST_MODULUS = 1000000007;
const uint64_t FROM_THE_PAPER = 52523350144ULL;
const int PERMISSIONS = 0755;
const double NOT_AN_INTEGER = 3.1416;

# Hover any number. This is a copy, so change what you like.

# A perfect power. Try "Show trace" in its hover.
SEVENTH_POWER = 52523350144

# What is this constant?
SATOSHIS_PER_COIN = 100000000
ALL_ONES = 0xFFFFFFFF
NTT_MODULUS = 998244353
LAST_SAFE_TO_SQUARE = 46340
SHA256_FIRST_WORD = 0x6A09E667

# An expression is read whole, by the rules of its language.
CURVE25519_PRIME = 2**255 - 19
NOT_A_POWER = 2 ^ 10

# The file's own constants count too.
BITS = 20
MASK = (1 << BITS) - 1

# A cube with a message in its root, and a modulus whose primes are too close.
CIPHERTEXT = 2010262876388629307201824829554614608369358512061745899546963063174704797000000
WEAK_MODULUS = 340282366920938464385711811117245792737

# A number in pieces is one number.
SECP256K1_PRIME = int(
    "FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
    "FFFFFFFFFFFFFFFFFFFFFFFEFFFFFC2F", 16)

# Put the cursor on this one, right-click, and choose "Refactor...".
UINT32_MAX = 4294967295

/* gcc's `__builtin_` functions, which need no `#include`. The compiler has a few more of its own. */
#pragma once

#define __builtin_va_list __typeof__(char *)
#define __builtin_va_arg(list, type) (__builtin_next_argument(list, sizeof(type)))
#define __builtin_va_copy(target, source) ((void)((target) = (source)))
#define __builtin_va_end(list) ((void)(list))

#define __builtin_offsetof(type, member) ((__typeof__(sizeof 0))&((type *)0)->member)
#define __builtin_types_compatible_p(a, b) \
  _Generic((const volatile __typeof__(a) *)0, const volatile __typeof__(b) *: 1, default: 0)

/* Advice to an optimiser. */

#define __builtin_expect(value, likely) \
  __builtin_choose_expr(__builtin_constant_p(likely), (long)(value), ((void)(likely), (long)(value)))
#define __builtin_expect_with_probability(value, likely, chance) __builtin_expect(value, likely)
#define __builtin_assume_aligned(pointer, ...) ((void *)(pointer))
#define __builtin_object_size(pointer, kind) ((kind) & 2 ? 0u : ~0u)
#define __builtin_trap() __builtin_fail("ABORT", "the program called `__builtin_trap`", "o programa chamou `__builtin_trap`")

#define __builtin_inff() ((float)__builtin_inf())
#define __builtin_infl() ((long double)__builtin_inf())
#define __builtin_huge_val() __builtin_inf()
#define __builtin_huge_valf() __builtin_inff()
#define __builtin_huge_vall() __builtin_infl()
#define __builtin_isinff(x) __builtin_isinf_sign(x)
#define __builtin_isinfl(x) __builtin_isinf_sign(x)
#define __builtin_isinf(x) __builtin_isinf_sign(x)
#define __builtin_signbit(x) ((int)(__builtin_double_bits(x) >> 63))
#define __builtin_signbitf(x) __builtin_signbit(x)
#define __builtin_signbitl(x) __builtin_signbit(x)
#define __builtin_isfinite(x) (__builtin_fabs(x) < __builtin_inf())
#define __builtin_isnan(x) __builtin_isunordered(x, 0)
#define __builtin_isgreater(a, b) ((a) > (b))
#define __builtin_isgreaterequal(a, b) ((a) >= (b))
#define __builtin_isless(a, b) ((a) < (b))
#define __builtin_islessequal(a, b) ((a) <= (b))
int __builtin_isinf_sign(double);
int __builtin_isunordered(double, double);

#define __builtin_clzl(x) __builtin_clzll(x)
#define __builtin_ctzl(x) __builtin_ctzll(x)
#define __builtin_popcountl(x) __builtin_popcountll(x)
#define __builtin_parity(x) (__builtin_popcount(x) & 1)
#define __builtin_parityl(x) (__builtin_popcountll(x) & 1)
#define __builtin_parityll(x) (__builtin_popcountll(x) & 1)
#define __builtin_ffs(x) __builtin_ffsll((int)(x))
#define __builtin_ffsl(x) __builtin_ffsll(x)
#define __builtin_clrsb(x) (__builtin_clrsbll((int)(x)) - 32)
#define __builtin_clrsbl(x) __builtin_clrsbll(x)
int __builtin_ffsll(long long);
int __builtin_clrsbll(long long);
unsigned short __builtin_bswap16(unsigned short);
unsigned __builtin_bswap32(unsigned);
unsigned long __builtin_bswap64(unsigned long);

/* Operands and result may be of any integer types, so each goes with its sign. */
#define __builtin_is_signed(value) ((__typeof__(value))-1 < 0)
#define __builtin_exactly(operation, a, b, result) \
  __builtin_overflows(operation, a, __builtin_is_signed(a), b, __builtin_is_signed(b), \
                      result, sizeof *(result), __builtin_is_signed(*(result)))
#define __builtin_add_overflow(a, b, result) __builtin_exactly('+', a, b, result)
#define __builtin_sub_overflow(a, b, result) __builtin_exactly('-', a, b, result)
#define __builtin_mul_overflow(a, b, result) __builtin_exactly('*', a, b, result)
#define __builtin_sadd_overflow(a, b, result) __builtin_add_overflow((int)(a), (int)(b), result)
#define __builtin_saddl_overflow(a, b, result) __builtin_add_overflow((long)(a), (long)(b), result)
#define __builtin_saddll_overflow(a, b, result) __builtin_add_overflow((long)(a), (long)(b), result)
#define __builtin_uadd_overflow(a, b, result) __builtin_add_overflow((unsigned)(a), (unsigned)(b), result)
#define __builtin_uaddl_overflow(a, b, result) __builtin_add_overflow((unsigned long)(a), (unsigned long)(b), result)
#define __builtin_uaddll_overflow(a, b, result) __builtin_add_overflow((unsigned long)(a), (unsigned long)(b), result)
#define __builtin_ssub_overflow(a, b, result) __builtin_sub_overflow((int)(a), (int)(b), result)
#define __builtin_ssubl_overflow(a, b, result) __builtin_sub_overflow((long)(a), (long)(b), result)
#define __builtin_ssubll_overflow(a, b, result) __builtin_sub_overflow((long)(a), (long)(b), result)
#define __builtin_usub_overflow(a, b, result) __builtin_sub_overflow((unsigned)(a), (unsigned)(b), result)
#define __builtin_usubl_overflow(a, b, result) __builtin_sub_overflow((unsigned long)(a), (unsigned long)(b), result)
#define __builtin_usubll_overflow(a, b, result) __builtin_sub_overflow((unsigned long)(a), (unsigned long)(b), result)
#define __builtin_smul_overflow(a, b, result) __builtin_mul_overflow((int)(a), (int)(b), result)
#define __builtin_smull_overflow(a, b, result) __builtin_mul_overflow((long)(a), (long)(b), result)
#define __builtin_smulll_overflow(a, b, result) __builtin_mul_overflow((long)(a), (long)(b), result)
#define __builtin_umul_overflow(a, b, result) __builtin_mul_overflow((unsigned)(a), (unsigned)(b), result)
#define __builtin_umull_overflow(a, b, result) __builtin_mul_overflow((unsigned long)(a), (unsigned long)(b), result)
#define __builtin_umulll_overflow(a, b, result) __builtin_mul_overflow((unsigned long)(a), (unsigned long)(b), result)
_Bool __builtin_overflows(char, unsigned long, _Bool, unsigned long, _Bool, void *, unsigned, _Bool);

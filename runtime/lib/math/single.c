/* The `float` functions, computed in double precision and rounded once more. */
#include <math.h>

inline float sinf(float x) { return sin(x); }
inline float cosf(float x) { return cos(x); }
inline float tanf(float x) { return tan(x); }
inline float asinf(float x) { return asin(x); }
inline float acosf(float x) { return acos(x); }
inline float atanf(float x) { return atan(x); }
inline float tanhf(float x) { return tanh(x); }
inline float expf(float x) { return exp(x); }
inline float logf(float x) { return log(x); }
inline float log2f(float x) { return log2(x); }
inline float log10f(float x) { return log10(x); }
inline float sqrtf(float x) { return sqrt(x); }
inline float floorf(float x) { return floor(x); }
inline float ceilf(float x) { return ceil(x); }
inline float truncf(float x) { return trunc(x); }
inline float roundf(float x) { return round(x); }
inline float fabsf(float x) { return fabs(x); }

inline float atan2f(float y, float x) { return atan2(y, x); }
inline float powf(float x, float y) { return pow(x, y); }
inline float hypotf(float x, float y) { return hypot(x, y); }
inline float fmodf(float x, float y) { return fmod(x, y); }
inline float fminf(float x, float y) { return fmin(x, y); }
inline float fmaxf(float x, float y) { return fmax(x, y); }

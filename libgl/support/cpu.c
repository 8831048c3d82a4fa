/* Finds the instruction set to use. */
#include "support/cpu.h"
#include "support/settings.h"

enum cpu irisgl_choose_cpu(void)
{
    static const char *const names[] = {"reference", "baseline", "avx2", "avx512"};
    int best = CPU_BASELINE;

#ifdef HAVE_X86_KERNELS
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi"))
        best = CPU_AVX2;
    /* Asking for VBMI2 also leaves out the processors that slow their clock for wide vectors. */
    if (best == CPU_AVX2 && __builtin_cpu_supports("avx512vbmi") &&
        __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl"))
        best = CPU_AVX512;
#endif
    return (enum cpu)irisgl_setting_choice("IRISGL_CPU", names, best + 1, best);
}

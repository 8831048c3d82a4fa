/*
 * Kernels: functions that are written once on support/vector.h, compiled for each instruction
 * set, and chosen at run time. All of them give the same bits.
 */
#pragma once

enum cpu { CPU_REFERENCE, CPU_BASELINE, CPU_AVX2, CPU_AVX512 };

/* The best that the processor has, or what IRISGL_CPU asks for. */
enum cpu irisgl_choose_cpu(void);

/* The widest vector, in 32-bit lanes. Arrays that kernels touch are padded by this much. */
enum { MAX_LANES = 16 };

#define KERNEL_JOIN(name, suffix) irisgl_##name##_##suffix
#define KERNEL_NAME(name, suffix) KERNEL_JOIN(name, suffix)
/* Inside a kernel's own source: its name in the instruction set being compiled. */
#define KERNEL(name) KERNEL_NAME(name, KERNEL_SUFFIX)

#define DECLARE_KERNEL(type, name)                                                                 \
    type KERNEL_JOIN(name, reference), KERNEL_JOIN(name, baseline), KERNEL_JOIN(name, avx2),       \
        KERNEL_JOIN(name, avx512)

#ifdef HAVE_X86_KERNELS
#define CHOOSE_KERNEL(name, cpu)                                                                   \
    ((cpu) == CPU_AVX512     ? KERNEL_JOIN(name, avx512)                                           \
     : (cpu) == CPU_AVX2     ? KERNEL_JOIN(name, avx2)                                             \
     : (cpu) == CPU_BASELINE ? KERNEL_JOIN(name, baseline)                                         \
                             : KERNEL_JOIN(name, reference))
#else
#define CHOOSE_KERNEL(name, cpu)                                                                   \
    ((cpu) == CPU_BASELINE ? KERNEL_JOIN(name, baseline) : KERNEL_JOIN(name, reference))
#endif

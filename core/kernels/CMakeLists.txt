pugmark_library(
  kernels
  SOURCES group_norm.cpp winograd.cpp
  PRIVATE OpenMP::OpenMP_CXX)
# The only hot loops of our own. They rely on being unrolled and on fused multiply-adds.
target_compile_options(pugmark_kernels PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O3 -ffp-contract=fast>)

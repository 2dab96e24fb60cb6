# Finds LibTorch 2.x under CMAKE_PREFIX_PATH and defines LibTorch::LibTorch.
#
# LibTorch's own TorchConfig.cmake insists on a CUDA toolkit whenever the build has CUDA in it, even when only its
# CPU libraries are present. Pugmark compiles no CUDA code, so the headers and libraries are all that it needs.
find_path(LibTorch_INCLUDE_DIR ATen/ATen.h)
find_library(LibTorch_CPU_LIBRARY torch_cpu)

if(LibTorch_INCLUDE_DIR AND LibTorch_CPU_LIBRARY)
  get_filename_component(LibTorch_LIBRARY_DIR "${LibTorch_CPU_LIBRARY}" DIRECTORY)
  find_library(LibTorch_C10_LIBRARY c10 PATHS "${LibTorch_LIBRARY_DIR}" NO_DEFAULT_PATH)
  find_library(LibTorch_CUDA_LIBRARY torch_cuda PATHS "${LibTorch_LIBRARY_DIR}" NO_DEFAULT_PATH)
  file(GLOB version_headers "${LibTorch_INCLUDE_DIR}/torch/headeronly/version.h"
       "${LibTorch_INCLUDE_DIR}/torch/csrc/api/include/torch/version.h")
  foreach(header IN LISTS version_headers)
    file(READ "${header}" text)
    if(text MATCHES "TORCH_VERSION_MAJOR ([0-9]+).*TORCH_VERSION_MINOR ([0-9]+)")
      set(LibTorch_VERSION "${CMAKE_MATCH_1}.${CMAKE_MATCH_2}")
    endif()
  endforeach()
endif()

set(LibTorch_FIND_VERSION 2.7) # The first official build with the C++11 string ABI that Debian's libraries use.
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(
  LibTorch
  REQUIRED_VARS LibTorch_CPU_LIBRARY LibTorch_C10_LIBRARY LibTorch_INCLUDE_DIR
  VERSION_VAR LibTorch_VERSION
  REASON_FAILURE_MESSAGE "Run packaging/fetch-libtorch and pass the folder that it prints as CMAKE_PREFIX_PATH.")

if(LibTorch_FOUND AND NOT TARGET LibTorch::LibTorch)
  add_library(LibTorch::LibTorch INTERFACE IMPORTED)
  target_include_directories(LibTorch::LibTorch INTERFACE "${LibTorch_INCLUDE_DIR}"
                                                          "${LibTorch_INCLUDE_DIR}/torch/csrc/api/include")
  target_link_libraries(LibTorch::LibTorch INTERFACE "${LibTorch_CPU_LIBRARY}" "${LibTorch_C10_LIBRARY}")
  if(LibTorch_CUDA_LIBRARY)
    # No symbol of this library is named: loading it registers the CUDA kernels.
    target_link_libraries(LibTorch::LibTorch
                          INTERFACE -Wl,--push-state,--no-as-needed "${LibTorch_CUDA_LIBRARY}" -Wl,--pop-state)
  endif()
endif()

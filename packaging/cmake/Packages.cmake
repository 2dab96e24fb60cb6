# CPack's settings: a .deb that uses Debian's libraries, and an archive that brings them along.
set(CPACK_GENERATOR DEB TZST)
set(CPACK_PACKAGE_NAME pugmark)
set(CPACK_PACKAGE_VENDOR Pugmark)
set(CPACK_PACKAGE_FILE_NAME pugmark-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "find the poses of animals in videos")
set(CPACK_PACKAGE_DESCRIPTION
    "Pugmark tracks the body parts of animals on an ordinary computer, without
Python, in a window or on the command line. It labels, fine-tunes, measures
behaviour and triangulates, and reads and writes the files of DeepLabCut and
SLEAP. A model of mice seen from above is included.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE zstd)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "Pugmark <nobody@pugmark.invalid>" CACHE STRING "The .deb's maintainer")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
string(REGEX MATCH "^[0-9]+" avdevice_major "${AvDevice_VERSION}")
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "ca-certificates, fonts-dejavu-core, libavdevice${avdevice_major}, libqt6sql6-sqlite, libqt6svg6, qt6-qpa-plugins")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "fonts-noto-cjk | fonts-wqy-microhei, qt6-image-formats-plugins, qt6-translations-l10n, qt6-wayland, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, slurm-client")

# CMake can make `package` wait for everything or for nothing. BeforePacking.cmake builds just what is installed.
set(CMAKE_SKIP_PACKAGE_ALL_DEPENDENCY ON PARENT_SCOPE)
set(CPACK_PROJECT_CONFIG_FILE "${CMAKE_CURRENT_LIST_DIR}/BeforePacking.cmake")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/AfterStaging.cmake")
set(CPACK_PUGMARK_BUILD_DIR "${PROJECT_BINARY_DIR}")
set(CPACK_PUGMARK_AVDEVICE "${AvDevice_LIBDIR}/libavdevice.so.${avdevice_major}")
include(CPack)

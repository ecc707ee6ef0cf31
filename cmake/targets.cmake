# The folders directly in PARENT.
function(sadic_folders result parent)
  file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${parent}/*")
  list(FILTER entries EXCLUDE REGEX "\\.[a-z]+$")
  set(${result} ${entries} PARENT_SCOPE)
endfunction()

# Gives TARGET our warnings and every source under the listed folders. A unity build makes one unit of all
# that is under one of them, so names in anonymous namespaces must be unique there. With SADIC_SMALL_UNITS, each
# subfolder is a unit of its own.
function(sadic_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.hpp")
    list(FILTER files EXCLUDE REGEX "/main\\.cpp$")
    target_sources(${target} PRIVATE ${files})
    foreach(file IN LISTS files)
      set(unit "${folder}")
      if(SADIC_SMALL_UNITS)
        cmake_path(GET file PARENT_PATH unit)
      endif()
      cmake_path(GET unit FILENAME unit)
      set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${unit}")
    endforeach()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  # Designated initialisers leave out members on purpose. g++ 12 has false -Wrestrict reports in <string>, and
  # takes the files of a unity build for headers.
  set(gnu_only -Wno-restrict $<$<BOOL:${CMAKE_UNITY_BUILD}>:-Wno-subobject-linkage>)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wno-missing-field-initializers "$<$<CXX_COMPILER_ID:GNU>:${gnu_only}>"
    $<$<BOOL:${SADIC_WERROR}>:-Werror>)
endfunction()

# The core is a stack of layers, one library each. A layer may include only itself and what it is built on.
add_library(sadic_core INTERFACE)

function(sadic_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "ON")
  set(target sadic_${name})
  add_library(${target} STATIC)
  set(SADIC_SMALL_UNITS ON)
  sadic_sources(${target} ${name})
  # At -O2, g++ 12 leaves even plain fills and copies scalar. In code for a shared library, it inlines no
  # function that another library could replace.
  target_compile_options(${target} PRIVATE
    "$<$<CONFIG:Release>:-ftree-vectorize;-fno-semantic-interposition>" ${SADIC_CORE_FLAGS})
  target_link_libraries(sadic_core INTERFACE ${target})

  set(allowed ${name})
  foreach(lower IN LISTS layer_ON)
    target_link_libraries(${target} PUBLIC sadic_${lower})
    get_target_property(beneath sadic_${lower} SADIC_LAYERS)
    list(APPEND allowed ${beneath})
  endforeach()
  list(REMOVE_DUPLICATES allowed)
  set_target_properties(${target} PROPERTIES SADIC_LAYERS "${allowed}")

  get_target_property(files ${target} SOURCES)
  set(script "${PROJECT_SOURCE_DIR}/cmake/check_layer.cmake")
  add_custom_command(OUTPUT ${name}.checked
    COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/${name}" "-DALLOWED=${allowed}" -P "${script}"
    COMMAND "${CMAKE_COMMAND}" -E touch ${name}.checked
    DEPENDS ${files} "${script}" COMMENT "Checking the includes of core/${name}" VERBATIM)
  add_custom_target(${target}_includes ALL DEPENDS ${name}.checked)
endfunction()

sadic_layer(base)
sadic_layer(numbers ON base)
sadic_layer(words ON numbers)
sadic_layer(automata ON words)
sadic_layer(deciding ON automata)
sadic_layer(algebra ON deciding)
sadic_layer(analysis ON deciding)
sadic_layer(addition ON analysis)
sadic_layer(formats ON algebra)
sadic_layer(questions ON addition formats)
sadic_layer(sentences ON questions)
sadic_layer(lessons ON sentences)

target_link_libraries(sadic_base PUBLIC
  ${SADIC_gmpxx_LIBRARY} ${SADIC_mpfi_LIBRARY} ${SADIC_mpfr_LIBRARY} ${SADIC_gmp_LIBRARY} Threads::Threads)
target_compile_options(sadic_deciding PRIVATE $<$<CONFIG:Release>:-O3>)
target_compile_definitions(sadic_base PRIVATE SADIC_VERSION="${PROJECT_VERSION}")
target_link_libraries(sadic_numbers PRIVATE Boost::headers)
target_link_libraries(sadic_analysis PRIVATE Boost::headers)
target_link_libraries(sadic_formats PRIVATE pugixml::pugixml nlohmann_json::nlohmann_json)

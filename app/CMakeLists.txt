add_library(sadic_commands STATIC)
sadic_sources(sadic_commands cli)
target_link_libraries(sadic_commands PUBLIC sadic_core nlohmann_json::nlohmann_json PRIVATE CLI11::CLI11)

add_executable(sadic cli/main.cpp)
sadic_sources(sadic)
target_link_libraries(sadic PRIVATE sadic_commands)

add_library(sadic_window STATIC)
sadic_sources(sadic_window explorer)
set_target_properties(sadic_window PROPERTIES AUTOMOC ON)
target_link_libraries(sadic_window PUBLIC sadic_widgets)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/resources/examples/*" "${PROJECT_SOURCE_DIR}/resources/icons/*"
  "${PROJECT_SOURCE_DIR}/resources/lessons/*" "${PROJECT_SOURCE_DIR}/resources/exercises/*")
qt_add_resources(sadic_window resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${resources})
# The manual's pictures are large and seldom change, so they are compiled apart from its pages. Version 1 of
# the format has no dates in it, which lets a compiler cache recognise them.
file(GLOB manual_text CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md")
file(GLOB manual_pictures CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/images/*.png")
foreach(part IN ITEMS manual_text manual_pictures)
  qt_add_resources(sadic_window ${part} PREFIX / BASE "${PROJECT_SOURCE_DIR}" FILES ${${part}}
    OPTIONS --format-version 1 --no-compress)
endforeach()

add_executable(sadic-explorer explorer/main.cpp)
sadic_sources(sadic-explorer)
target_link_libraries(sadic-explorer PRIVATE sadic_window)

add_subdirectory(picture)

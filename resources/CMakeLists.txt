# An object library of the files under `base` that match the patterns, as :/`prefix`/PATH.
function(ridgeline_embed target prefix base)
    list(TRANSFORM ARGN PREPEND ${base}/ OUTPUT_VARIABLE patterns)
    file(GLOB files CONFIGURE_DEPENDS ${patterns})
    set(entries)
    foreach(file ${files})
        file(RELATIVE_PATH alias ${base} ${file})
        string(APPEND entries "<file alias=\"${alias}\">${file}</file>\n")
    endforeach()
    file(CONFIGURE OUTPUT ${target}.qrc CONTENT "<RCC><qresource prefix=\"/${prefix}\">\n${entries}</qresource></RCC>\n")
    qt_add_resources(compiled ${CMAKE_CURRENT_BINARY_DIR}/${target}.qrc)
    add_library(${target} OBJECT ${compiled})
    target_link_libraries(${target} PRIVATE Qt6::Core)
endfunction()

ridgeline_embed(ridgeline-resources "" ${CMAKE_CURRENT_SOURCE_DIR} examples/*.json icons/*.svg)
find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
set(german ${PROJECT_SOURCE_DIR}/translations/ridgeline_de.ts)
add_custom_command(OUTPUT ridgeline_de.qm DEPENDS ${german}
    COMMAND Qt6::lrelease -silent -nounfinished ${german} -qm ridgeline_de.qm VERBATIM)
file(CONFIGURE OUTPUT translations.qrc
    CONTENT "<RCC><qresource prefix=\"/translations\"><file>ridgeline_de.qm</file></qresource></RCC>\n")
add_custom_command(OUTPUT qrc_translations.cpp DEPENDS ridgeline_de.qm ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc
    COMMAND Qt6::rcc --name translations --output qrc_translations.cpp translations.qrc VERBATIM)
target_sources(ridgeline-resources PRIVATE qrc_translations.cpp)

ridgeline_embed(ridgeline-manual manual ${PROJECT_SOURCE_DIR} README.md docs/*.md docs/*/*.md docs/*/*.png)

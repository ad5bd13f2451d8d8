# Read by CPack. dpkg-shlibdeps finds the libraries that were linked, but not the plugins that are loaded at run time.
# Releases put these in different packages, so dpkg is asked.
function(packages_holding result)
    foreach(file IN LISTS ARGN)
        execute_process(COMMAND dpkg-query --search /usr/lib/${CPACK_QMEDIACTL_TRIPLET}/${file}
            OUTPUT_VARIABLE found ERROR_QUIET)
        if(NOT found MATCHES "^([^:]+):")
            message(FATAL_ERROR "No installed package holds ${file}, so the package cannot depend on it.")
        endif()
        list(APPEND packages ${CMAKE_MATCH_1})
    endforeach()
    list(REMOVE_DUPLICATES packages)
    set(${result} ${packages} PARENT_SCOPE)
endfunction()

packages_holding(with_plugins
    qt6/plugins/platforms/libqoffscreen.so qt6/plugins/platforms/libqxcb.so
    qt6/plugins/iconengines/libqsvgicon.so qt6/plugins/imageformats/libqsvg.so
    graphviz/libgvplugin_dot_layout.so.*)
packages_holding(linked libQt6Gui.so.6 libQt6Svg.so.6 libgvc.so.*)
list(REMOVE_ITEM with_plugins ${linked})
list(JOIN with_plugins ", " with_plugins)
if(with_plugins)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${with_plugins}")
endif()

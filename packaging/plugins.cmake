# Read by CPack. dpkg-shlibdeps finds the libraries that were linked, but not the plugins that are loaded at run time.
# Releases put these in different packages, so dpkg is asked.
foreach(plugin IN ITEMS
        qt6/plugins/platforms/libqoffscreen.so qt6/plugins/platforms/libqxcb.so
        qt6/plugins/iconengines/libqsvgicon.so qt6/plugins/imageformats/libqsvg.so
        graphviz/libgvplugin_dot_layout.so.*)
    execute_process(COMMAND dpkg-query --search /usr/lib/${CPACK_QMEDIACTL_TRIPLET}/${plugin}
        OUTPUT_VARIABLE found ERROR_QUIET)
    if(NOT found MATCHES "^([^:]+):")
        message(FATAL_ERROR "No installed package holds ${plugin}, so the package cannot depend on it.")
    endif()
    list(APPEND owners ${CMAKE_MATCH_1})
endforeach()
list(REMOVE_DUPLICATES owners)
list(JOIN owners ", " owners)
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${owners}")

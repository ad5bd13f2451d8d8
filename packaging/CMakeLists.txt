include(GNUInstallDirs)

install(TARGETS qmediactl)
install(FILES qmediactl.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.qmediactl.qmediactl.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ../resources/qmediactl.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES qmediactl.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME qmediactl)
install(FILES ../LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The qmediactl authors <qmediactl@example.invalid>" CACHE STRING "The .deb's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "graphical editor for Linux Media Controller graphs")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Shows the entities, pads and links of a media device, changes links and
formats, says why a pipeline will not stream, captures frames, and exports
pictures. It works on local devices, over ssh, and on pasted media-ctl output.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION video)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Pictures are measured in this font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-liberation2 | fonts-liberation")
set(CPACK_QMEDIACTL_TRIPLET ${CMAKE_LIBRARY_ARCHITECTURE})
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_SOURCE_DIR}/plugins.cmake)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, qt6-translations-l10n, openssh-client")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "v4l-utils, fonts-noto-cjk")
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/debianise.cmake)
include(CPack)

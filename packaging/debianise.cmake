# Debian wants a changelog, and it and the manual page compressed. `cmake --install` leaves that to each distribution.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
file(COPY ${CMAKE_CURRENT_LIST_DIR}/changelog DESTINATION ${share}/doc/qmediactl)
execute_process(COMMAND gzip -9n ${share}/man/man1/qmediactl.1 ${share}/doc/qmediactl/changelog COMMAND_ERROR_IS_FATAL ANY)

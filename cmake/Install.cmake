include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/chalkplan)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/chalkplan)

install(TARGETS core EXPORT chalkplanTargets INCLUDES DESTINATION ${header_dir})
# Only chalkplan.h and what it includes are public.
install(FILES core/chalkplan.h DESTINATION ${header_dir})
install(FILES core/io/json.h DESTINATION ${header_dir}/io)
install(FILES core/model/clock.h core/model/findings.h core/model/observer.h core/model/value.h
        DESTINATION ${header_dir}/model)

install(EXPORT chalkplanTargets NAMESPACE chalkplan:: DESTINATION ${package_dir})
write_basic_package_version_file(chalkplanConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/chalkplanConfig.cmake cmake/FindGLPK.cmake
              ${PROJECT_BINARY_DIR}/chalkplanConfigVersion.cmake
        DESTINATION ${package_dir})

andana_tests(LINKS andana_motion andana_plugin PkgConfig::Zip)

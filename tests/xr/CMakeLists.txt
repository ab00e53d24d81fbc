andana_tests(DISPLAY LINKS andana_xr andana_scripted_headset PkgConfig::OpenXr)

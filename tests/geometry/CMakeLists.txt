andana_tests(LINKS andana_geometry)

andana_tests(LINKS andana_steering)

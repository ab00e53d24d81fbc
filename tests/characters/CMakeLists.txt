andana_tests(LINKS andana_characters)

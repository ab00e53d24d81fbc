andana_tests(DISPLAY LINKS andana_render andana_characters NEEDS andana)

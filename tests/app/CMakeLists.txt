andana_tests(LINKS andana_installed andana_recording NEEDS andana)

andana_tests(LINKS andana_session NEEDS andana)

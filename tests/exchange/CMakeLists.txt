andana_tests(LINKS andana_exchange)

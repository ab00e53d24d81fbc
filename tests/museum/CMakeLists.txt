andana_tests(LINKS andana_museum andana_installed andana_recording andana_trace Qt6::Svg)

andana_library(convoy PUBLIC andana_plugin andana_steering)
andana_embed(andana_convoy convoyExample convoy.andana)

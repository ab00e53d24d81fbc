andana_add_folders(.)
andana_add_folders(plugins)

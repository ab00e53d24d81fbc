andana_add_folders(.)

find_package(meshoptimizer REQUIRED)

andana_library(characters PUBLIC andana_simulation PRIVATE meshoptimizer::meshoptimizer)

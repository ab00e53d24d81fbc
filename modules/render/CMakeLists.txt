andana_library(render QT
    PUBLIC
        andana_simulation
        Qt6::Quick
    PRIVATE
        Qt6::3DCore
        Qt6::3DRender
)

#pragma once

#include "render/engine/draw_call.h"
#include "render/engine/materials.h"
#include "render/engine/textures.h"

namespace andana {

/// Draws what belongs to the view and not to the site: the sky, the screen effects, and a shot's veil, placards and
/// beams.
class OverlayDrawer {
public:
    OverlayDrawer(const QualityPreset& preset, Materials& materials, Qt3DCore::QNode* parent);

    /// Tells whether it made something that Qt 3D has to load first.
    bool prepare(const Shot& shot, Vec3 origin, FrameCost& cost);

private:
    struct PlacardCall {
        std::unique_ptr<Qt3DCore::QEntity> root;
        GpuTexture* texture;
        DrawCall call;
        qint64 picture = 0;
    };

    PlacardCall placardOf(QSize size);

    Materials& m_materials;
    Qt3DCore::QNode* m_parent;
    std::vector<DrawCall> m_always;
    DrawCall m_veil;
    DrawCall m_beams;
    std::vector<PlacardCall> m_placards;
};

} // namespace andana

#include "editor/canvas/overlays.h"

#include "editor/canvas/density_overlay.h"
#include "editor/canvas/plan_view.h"
#include "editor/play/baker.h"
#include "editor/play/watch.h"
#include "editor/studio.h"
#include "plan/wording.h"

namespace andana::editor {
namespace {

class NavMeshOverlay {
public:
    explicit NavMeshOverlay(const Baker& baker) : m_baker(&baker) {}

    void operator()(const Easel& easel)
    {
        const std::shared_ptr<const World>& world = m_baker->latest().world;
        if (!world || easel.level >= std::ssize(world->site().levels())) {
            return;
        }
        if (world != m_world || easel.level != m_level) {
            m_world = world;
            m_level = easel.level;
            m_cells = world->navigation().polygons(m_level);
        }
        const Box seen = easel.viewport.box();
        const QColor& colour = easel.colours.person;
        easel.painter.setPen(QPen(withAlpha(colour, 0.3F), 0));
        easel.painter.setBrush(withAlpha(colour, 0.12F));
        for (const Ring& cell : m_cells) {
            if (bounds(cell).overlaps(seen)) {
                easel.painter.drawConvexPolygon(easel.viewport.toScreen(cell));
            }
        }
    }

private:
    const Baker* m_baker;
    std::shared_ptr<const World> m_world;
    int m_level = 0;
    std::vector<Ring> m_cells;
};

/// Where everyone has been for the last while. It remembers only while it is on.
class TrailsOverlay {
public:
    explicit TrailsOverlay(const Stage& stage) : m_stage(&stage) {}

    void operator()(const Easel& easel)
    {
        const Snapshot& now = m_stage->snapshot();
        if (!m_past.empty() && now.time < m_past.back().time) {
            m_past.clear();
        }
        while (!m_past.empty() && m_past.front().time < now.time - span) {
            m_past.pop_front();
        }
        if (m_past.empty() || now.time >= m_past.back().time + interval) {
            m_past.push_back({.time = now.time, .movers = now.movers});
        }
        const Snapshot* later = &now;
        for (auto earlier = m_past.rbegin(); earlier != m_past.rend(); later = &*earlier++) {
            const auto fade = static_cast<float>(1 - (now.time - later->time) / span);
            easel.painter.setPen(QPen(withAlpha(easel.colours.person, 0.6F * fade), 0));
            easel.painter.drawLines(steps(easel, *earlier, *later));
        }
    }

private:
    // Seconds.
    static constexpr double span = 12;
    static constexpr double interval = 0.5;

    static QList<QLineF> steps(const Easel& easel, const Snapshot& earlier, const Snapshot& later)
    {
        const Box seen = easel.viewport.box().grown(2);
        QList<QLineF> lines;
        for (const MoverState& mover : later.movers) {
            const bool shown = mover.level == easel.level && seen.contains(mover.position);
            if (const MoverState* before = shown ? earlier.find(mover.id) : nullptr) {
                lines.emplace_back(easel.viewport.toScreen(Vec2(before->position)),
                                   easel.viewport.toScreen(Vec2(mover.position)));
            }
        }
        return lines;
    }

    const Stage* m_stage;
    std::deque<Snapshot> m_past;
};

void paintWatched(const Easel& easel, const Watch& watch)
{
    const MoverState* mover = watch.state();
    if (mover == nullptr) {
        return;
    }
    for (const Mark& mark : watch.explanation().marks) {
        paintMark(easel.painter, easel.viewport, mark, easel.colours);
    }
    for (const Caption& caption : watch.explanation().captions) {
        paintTag(easel.painter, easel.viewport.toScreen(caption.position), translated(caption.text),
                 withAlpha(easel.colours.text, 0.8F));
    }
    const QPen pen(easel.colours.participant, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (std::vector<Place> path = watch.path(); !path.empty()) {
        path.front().position = mover->position;
        easel.path(path, pen);
        easel.dot(path.back().position, 4, pen, easel.colours.of(Ink::Floor).fill);
    }
    if (mover->level == easel.level) {
        easel.dot(mover->position, personReach(easel.viewport.scale) + 4, pen);
    }
}

} // namespace

void addStandardOverlays(Studio& studio)
{
    PlanView* plan = studio.plan();
    plan->addOverlay({.id = "grid", .title = phrase("Grid"), .icon = "grid-3x3"});
    plan->addOverlay({.id = "captions", .title = phrase("Labels"), .icon = "fonts"});
    plan->addOverlay({.id = "levelBelow", .title = phrase("Level below"), .icon = "layers-half"});
    plan->addOverlay({.id = "navmesh",
                      .title = phrase("Navmesh"),
                      .icon = "pentagon",
                      .on = false,
                      .paint = NavMeshOverlay(*studio.baker())});
    plan->addOverlay(
        {.id = "density",
         .title = phrase("Density"),
         .icon = "thermometer-half",
         .on = false,
         .paint = [stage = studio.stage()](const Easel& easel) { paintDensity(easel, stage->snapshot()); }});
    plan->addOverlay({.id = "trails",
                      .title = phrase("Trails"),
                      .icon = "wind",
                      .on = false,
                      .paint = TrailsOverlay(*studio.stage())});
    plan->addOverlay({.id = "watched", .overPeople = true, .paint = [watch = studio.watch()](const Easel& easel) {
                          paintWatched(easel, *watch);
                      }});
    QObject::connect(studio.baker(), &Baker::baked, plan, &PlanView::update);
}

} // namespace andana::editor

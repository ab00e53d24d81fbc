#include "pictures.h"

#include "scenario/scenario_file.h"

namespace andana::test {
namespace {

int distanceOf(QRgb one, QRgb other)
{
    return std::max({std::abs(qRed(one) - qRed(other)), std::abs(qGreen(one) - qGreen(other)),
                     std::abs(qBlue(one) - qBlue(other))});
}

template <typename Visit>
void forEachPixel(QRect area, const Visit& visit)
{
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            visit(QPoint(x, y));
        }
    }
}

} // namespace

std::shared_ptr<const Site> siteWith(const std::string& elements, const Catalog& catalog)
{
    return std::make_shared<Site>(parseScenario(R"({"format": "andana", "version": 1,
        "levels": [{"id": "ground", "elevation": 0}, {"id": "upper", "elevation": 4}], "elements": [)" +
                                                elements + "]}"),
                                  catalog);
}

ColourPatch patchOf(const QImage& picture, QRgb colour)
{
    ColourPatch patch;
    forEachPixel(picture.rect(), [&](QPoint at) {
        if (distanceOf(picture.pixel(at), colour) < 70) {
            ++patch.pixels;
            patch.middle += (Vec2(at.x(), at.y()) + 0.5) / Vec2(picture.width(), picture.height());
        }
    });
    patch.middle /= std::max(patch.pixels, 1);
    return patch;
}

Vec2 projected(const Eye& eye, Vec3 point)
{
    const Vec3 seen = eye.pose.inverse() * point;
    const Vec2 aside = Vec2(-seen.y, seen.z) / (eye.parallel ? 1 : seen.x);
    return {(aside.x - eye.left) / (eye.right - eye.left), (eye.up - aside.y) / (eye.up - eye.down)};
}

double brightnessOf(const QImage& picture, QRect area)
{
    area = area.isNull() ? picture.rect() : area;
    double sum = 0;
    forEachPixel(area, [&](QPoint at) { sum += qGray(picture.pixel(at)); });
    return sum / (area.width() * area.height());
}

int differenceOf(const QImage& one, const QImage& other)
{
    int count = 0;
    forEachPixel(one.rect(), [&](QPoint at) { count += distanceOf(one.pixel(at), other.pixel(at)) > 20 ? 1 : 0; });
    return count;
}

} // namespace andana::test

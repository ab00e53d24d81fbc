#include "render/crowd/detail.h"

#include <algorithm>
#include <cmath>

namespace andana {
namespace {

/// The pixels of height from which each level is worth drawing.
constexpr std::array<float, meshLevels> levelPixels{230, 64, 36, 20};
constexpr float leastPosedPixels = 30;
constexpr int mostThrift = 60;

size_t levelFor(float pixels)
{
    size_t level = 0;
    while (level < meshLevels && pixels < levelPixels[level]) {
        ++level;
    }
    return level;
}

float scaleAt(int thrift)
{
    return std::pow(0.88F, static_cast<float>(thrift));
}

} // namespace

DetailChooser::DetailChooser(const Cast& cast, const QualityPreset& preset) : m_preset(preset)
{
    for (const auto& body : cast.bodies) {
        std::ranges::transform(body->levels, m_triangles.emplace_back().begin(),
                               [](const BodyMesh& mesh) { return mesh.indices.size() / 3; });
    }
}

size_t DetailChooser::trianglesAt(const std::vector<Sighted>& people, float scale) const
{
    size_t sum = 0;
    for (const Sighted& person : people) {
        sum += person.inView ? m_triangles[person.body][levelFor(person.pixels * scale)] : 0;
    }
    return sum;
}

void DetailChooser::choose(std::vector<Sighted>& people)
{
    while (m_thrift > 0 && trianglesAt(people, scaleAt(m_thrift - 1)) < m_preset.crowdTriangles * 4 / 5) {
        --m_thrift;
    }
    while (m_thrift < mostThrift && trianglesAt(people, scaleAt(m_thrift)) > m_preset.crowdTriangles) {
        ++m_thrift;
    }
    const auto posedEnd = people.begin() + std::min<ptrdiff_t>(std::ssize(people), m_preset.mostPosed);
    std::ranges::nth_element(people, posedEnd, std::greater(), &Sighted::pixels);
    std::ranges::sort(people.begin(), posedEnd, std::greater(), &Sighted::pixels);

    std::vector<std::array<uint8_t, meshLevels + 1>> called(m_triangles.size());
    int calls = 0;
    const auto mayCall = [&](uint16_t body, size_t call) {
        if (called[body][call] == 0 && calls < mostCalls) {
            called[body][call] = 1;
            ++calls;
        }
        return called[body][call] != 0;
    };
    const float scale = scaleAt(m_thrift);
    size_t shadowTriangles = 0;
    for (size_t rank = 0; rank < people.size(); ++rank) {
        Sighted& person = people[rank];
        size_t level = person.inView ? levelFor(person.pixels * scale) : meshLevels;
        while (level < meshLevels && !mayCall(person.body, level)) {
            ++level;
        }
        person.level = static_cast<uint8_t>(level);
        shadowTriangles += m_triangles[person.body][shadowLevel];
        person.castsShadow = shadowTriangles <= m_preset.shadowTriangles && mayCall(person.body, meshLevels);
        person.posed =
            rank < m_preset.mostPosed && person.pixels > leastPosedPixels && (level < meshLevels || person.castsShadow);
    }
}

} // namespace andana

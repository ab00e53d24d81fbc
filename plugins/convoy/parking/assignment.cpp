#include "convoy/parking/assignment.h"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace andana::convoy {
namespace {

/// Rows are added one at a time. There must be no fewer columns.
class Matching {
public:
    explicit Matching(const Costs& costs, size_t columns)
        : m_costs(costs), m_rowPrices(costs.size()), m_columnPrices(columns), m_rowOf(columns, -1),
          m_columnOf(costs.size(), -1)
    {
    }

    /// Finds the cheapest way to a free column, by costs less prices, and shifts the rows along it.
    void add(int newcomer)
    {
        const size_t columns = m_rowOf.size();
        std::vector<double> distances(columns, std::numeric_limits<double>::infinity());
        std::vector<int> reachedFrom(columns);
        std::vector<bool> settled(columns);
        double soFar = 0;
        size_t nearest = 0;
        for (int row = newcomer; row >= 0; row = m_rowOf[nearest]) {
            nearest = std::ranges::find(settled, false) - settled.begin();
            for (size_t column = 0; column < columns; ++column) {
                // A column beyond the real ones stands for having no place.
                const double cost = column < m_costs[row].size() ? m_costs[row][column] : 0;
                const double distance = soFar + cost - m_rowPrices[row] - m_columnPrices[column];
                if (!settled[column] && distance < distances[column]) {
                    distances[column] = distance;
                    reachedFrom[column] = row;
                }
                nearest = !settled[column] && distances[column] < distances[nearest] ? column : nearest;
            }
            settled[nearest] = true;
            soFar = distances[nearest];
        }
        m_rowPrices[newcomer] += soFar;
        for (size_t column = 0; column < columns; ++column) {
            if (settled[column] && m_rowOf[column] >= 0) {
                m_rowPrices[m_rowOf[column]] += soFar - distances[column];
                m_columnPrices[column] -= soFar - distances[column];
            }
        }
        for (auto column = static_cast<int>(nearest); column >= 0;) {
            const int row = m_rowOf[column] = reachedFrom[column];
            column = std::exchange(m_columnOf[row], column);
        }
    }

    const std::vector<int>& columns() const { return m_columnOf; }

private:
    const Costs& m_costs;
    std::vector<double> m_rowPrices;
    std::vector<double> m_columnPrices;
    std::vector<int> m_rowOf;
    std::vector<int> m_columnOf;
};

} // namespace

std::vector<int> nearestPairFirst(const Costs& costs)
{
    std::vector<std::tuple<double, size_t, int>> pairs;
    for (size_t vehicle = 0; vehicle < costs.size(); ++vehicle) {
        for (int place = 0; const double cost : costs[vehicle]) {
            pairs.emplace_back(cost, vehicle, place++);
        }
    }
    std::ranges::sort(pairs);
    std::vector<int> places(costs.size(), -1);
    for (const auto& [cost, vehicle, place] : pairs) {
        if (places[vehicle] < 0 && std::ranges::count(places, place) == 0) {
            places[vehicle] = place;
        }
    }
    return places;
}

std::vector<int> leastTotal(const Costs& costs)
{
    const size_t real = costs.empty() ? 0 : costs.front().size();
    Matching matching(costs, std::max(real, costs.size()));
    for (int vehicle = 0; vehicle < std::ssize(costs); ++vehicle) {
        matching.add(vehicle);
    }
    std::vector<int> places = matching.columns();
    std::ranges::replace_if(places, [&](int place) { return place >= static_cast<int>(real); }, -1);
    return places;
}

} // namespace andana::convoy

#include "campus/life/roster.h"

namespace andana::campus {

void Roster::setLessons(std::span<const Lesson> lessons, std::deque<Classroom>& rooms)
{
    std::multimap<std::tuple<const Item*, uint8_t, double>, Class*> before;
    for (Class& course : m_classes) {
        before.emplace(std::tuple(course.lesson.room, course.lesson.days, course.lesson.start), &course);
    }
    for (const Lesson& lesson : lessons) {
        const auto same = before.find({lesson.room, lesson.days, lesson.start});
        Class& course = same != before.end() ? *before.extract(same).mapped() : m_classes.emplace_back();
        course.lesson = lesson;
        course.room = &*std::ranges::find(rooms, lesson.room, [](const Classroom& room) { return &room.item(); });
    }
    // Its people still refer to a class that was struck out, so it stays, with no length.
    for (const auto& [key, course] : before) {
        course->lesson.end = course->lesson.start;
    }
}

void Roster::update(WeekTime now)
{
    m_current.clear();
    m_nextStart = std::numeric_limits<double>::infinity();
    for (Class& course : m_classes) {
        const Lesson& lesson = course.lesson;
        const size_t headCount = std::min(course.room->headCount.value_or(lesson.headCount), course.room->seats());
        course.startsIn = lesson.end > lesson.start ? lesson.startsIn(now) : std::numeric_limits<double>::infinity();
        course.wanted = course.startsIn <= m_gatherTime ? headCount : 0;
        m_nextStart = headCount > 0 ? std::min(m_nextStart, course.startsIn) : m_nextStart;
        if (course.wanted > 0 || course.enrolled.count() > 0) {
            m_current.push_back(&course);
        }
    }
    std::ranges::sort(m_current, {},
                      [](const Class* course) { return std::pair(course->startsIn, course->lesson.row); });
}

Enrolment Roster::enrol(Place from, Random& random)
{
    constexpr double nearby = 40; // metres
    constexpr double soon = 60;   // seconds
    m_chances.clear();
    for (const Class* course : m_current) {
        const auto free = static_cast<double>(course->vacancies());
        m_chances.push_back(free == 0 ? 0
                                      : free / (nearby + roughDistance(from, course->room->threshold())) /
                                            (soon + std::max(0.0, course->startsIn)));
    }
    const size_t drawn = random.weighted(m_chances);
    return drawn < m_current.size() ? Enrolment::in(*m_current[drawn]) : Enrolment();
}

std::vector<Class*> Roster::callNewcomers(double seconds, Random& random)
{
    constexpr double timeToGetThere = 240;
    constexpr double shortestSpread = 10;
    std::vector<Class*> called;
    double filledFromInside = 0;

    // Classes that start together share what the building can spare, and so do all that are on.
    const auto startOf = [](const Class* course) { return std::max(0.0, course->startsIn); };
    for (auto first = m_current.begin(); first != m_current.end();) {
        const double start = startOf(*first);
        const auto last =
            std::find_if(first, m_current.end(), [&](const Class* next) { return startOf(next) > start; });
        double spare = static_cast<double>(m_spare.count()) - filledFromInside;
        for (const Class* course : m_current) {
            const bool overByThen = course->startsIn + course->lesson.end - course->lesson.start <= start;
            spare += static_cast<double>(overByThen ? course->enrolled.count() : course->surplus());
        }
        double vacant = 0;
        m_chances.clear();
        for (const Class* course : std::span(first, last)) {
            vacant += m_chances.emplace_back(static_cast<double>(course->vacancies()));
        }
        filledFromInside += std::min(vacant, spare);
        const double lacking = std::max(0.0, vacant - spare);
        const double due = lacking * seconds / std::max(start - timeToGetThere, shortestSpread);
        const double count =
            std::min(lacking, start > timeToGetThere ? std::floor(due + random.uniform()) : std::ceil(due));
        for (int person = 0; person < count; ++person) {
            const size_t drawn = random.weighted(m_chances);
            --m_chances[drawn];
            called.push_back(first[static_cast<ptrdiff_t>(drawn)]);
        }
        first = last;
    }
    return called;
}

} // namespace andana::campus

#pragma once

#include "campus/life/classroom.h"
#include "campus/timetable/lesson.h"

namespace andana::campus {

/// A lesson while the run goes.
struct Class {
    Lesson lesson;
    Classroom* room = nullptr;
    double startsIn = std::numeric_limits<double>::infinity();

    /// Its head count while people gather for it or sit in it, and otherwise 0.
    size_t wanted = 0;

    /// Those who have a place in it, wherever they are, and those of them who have gone in.
    Tally enrolled{SIZE_MAX};
    Tally inside{SIZE_MAX};

    size_t vacancies() const { return wanted - std::min(wanted, enrolled.count()); }
    size_t surplus() const { return enrolled.count() - std::min(wanted, enrolled.count()); }
};

/// Someone's place in a class, which they keep for as long as this lasts.
struct Enrolment {
    Class* course = nullptr;
    Tally::Claim claim;

    explicit operator bool() const { return static_cast<bool>(claim); }
    static Enrolment in(Class& course) { return {&course, course.enrolled.claim()}; }
};

/// Keeps count of who is wanted where. It calls nobody: people give up a place when their class has too many, and
/// take one that is free, so an interrupted person leaves nothing behind.
class Roster {
public:
    /// `gatherTime` is how many seconds before its start a class takes people.
    explicit Roster(double gatherTime) : m_gatherTime(gatherTime) {}

    /// A class with the same room, days and start as before keeps its people.
    void setLessons(std::span<const Lesson> lessons, std::deque<Classroom>& rooms);
    void update(WeekTime now);

    /// Those that want people or still have some, the earliest first.
    std::span<Class* const> current() const { return m_current; }

    /// Seconds until the next class with people in it starts, or less than 0 while one is on.
    double nextStart() const { return m_nextStart; }

    /// Counts someone as free to fill a place.
    Tally::Claim standBy() { return m_spare.claim(); }

    /// A free place, rather in a class that is near and starts soon. Empty if there is none.
    Enrolment enrol(Place from, Random& random);

    /// Places for those who should come from outside within the next `seconds`: only as many as the people who are
    /// spare, or will be when their own class ends, cannot fill.
    std::vector<Class*> callNewcomers(double seconds, Random& random);

private:
    double m_gatherTime;
    double m_nextStart = std::numeric_limits<double>::infinity();
    std::deque<Class> m_classes;
    std::vector<Class*> m_current;
    std::vector<double> m_chances;
    Tally m_spare{SIZE_MAX};
};

} // namespace andana::campus

#pragma once

#include "scenario/site.h"

namespace andana {

/// One thing that the participant reads or answers outside a trial.
struct Page {
    enum class Kind { Notice, Consent, Scale, Choice, Words };

    Kind kind = Kind::Notice;
    Text title;
    Text text;

    /// The choices, or the words at the ends of a scale that runs from 1 to `points`.
    std::vector<std::string> options;
    int points = 0;

    /// Under which an answer is recorded: the questionnaire's id and the question's name.
    std::string questionnaire;
    std::string question;
};

/// The consent, then the questions that come before the first trial.
std::vector<Page> pagesBefore(const Site& site);
std::vector<Page> pagesAfter(const Site& site);

/// The designer's instructions, followed by how to move and use things.
Page instructionsPage(const Site& site, bool inHeadset);
Page debriefingPage(const Site& site);

} // namespace andana

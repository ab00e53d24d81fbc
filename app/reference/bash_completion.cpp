#include "app/reference/reference.h"

namespace andana {

std::string bashCompletion(std::span<const CliCommand> commands, const Catalog& catalog)
{
    std::string examples;
    for (const Example& example : catalog.examples()) {
        examples += " example:" + example.name;
    }
    std::string names;
    std::string values;
    std::string words;
    for (const CliCommand& command : commands) {
        if (command.name.empty()) {
            continue;
        }
        names += command.name + " ";
        std::string own = "--help";
        for (const Argument& argument : command.arguments) {
            const bool isOption = argument.name.starts_with('-');
            if (isOption && argument.type != Argument::Type::Flag) {
                values += "        \"" + command.name + " " + argument.name + "\") offers='" +
                          joined(argument.choices, " ") + "' ;;\n";
            }
            const bool takesExample = argument.help.find("example:") != std::string::npos;
            own += isOption ? " " + argument.name : takesExample ? examples : " " + joined(argument.choices, " ");
        }
        words += "        \"" + command.name + " \"*) offers='" + own + "' ;;\n";
    }
    return R"sh(# Bash completion for andana, made by `andana reference bash`.
_andana() {
    # Bash splits words at colons, which the names of examples hold.
    local typed=${COMP_LINE:0:COMP_POINT} offers=''
    local current=${typed##* }
    case "${COMP_WORDS[1]} $3" in
)sh" + values +
           words + "        *) offers='" + names + "--help --version" + examples + R"sh(' ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$current")
    [[ $current == *:* && $COMP_WORDBREAKS == *:* ]] && COMPREPLY=("${COMPREPLY[@]#*:}")
    return 0
}
complete -o plusdirs -o default -F _andana andana
)sh";
}

} // namespace andana

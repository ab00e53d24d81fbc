#include "scenario/files.h"

#include "scenario/text.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <random>

namespace andana {
namespace {

namespace fs = std::filesystem;

std::string lastSystemError()
{
    return std::generic_category().message(errno != 0 ? errno : EIO);
}

Error unwritable(const fs::path& path, const std::string& cause)
{
    return Error(phrase("%1 cannot be written: %2.", path.string(), cause));
}

/// Opens the file with `flags` and waits until its contents are on the disk.
bool openAndSync(const fs::path& path, int flags)
{
    const int file = ::open(path.c_str(), flags | O_CLOEXEC, 0666);
    if (file < 0) {
        return false;
    }
    const bool synced = ::fsync(file) == 0;
    return ::close(file) == 0 && synced;
}

} // namespace

std::string readFile(const fs::path& path, size_t mostBytes)
{
    errno = 0;
    std::ifstream stream(path, std::ios::binary);
    std::string bytes;
    std::array<char, 1 << 16> block{};
    while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
        bytes.append(block.data(), stream.gcount());
        if (bytes.size() > mostBytes) {
            throw Error(phrase("%1 is larger than the limit of %2 MB.", path.string(), mostBytes >> 20));
        }
    }
    if (!stream.eof()) {
        throw Error(phrase("%1 cannot be read: %2.", path.string(), lastSystemError()));
    }
    return bytes;
}

void replaceFile(const fs::path& path, const std::function<void(const fs::path&)>& write)
{
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        throw unwritable(path, fs::is_directory(old) ? "Is a directory" : "Not a regular file");
    }
    // Saving through a link changes the file that it points to.
    const fs::path target = fs::exists(old) ? fs::canonical(path) : path;
    const fs::path draft = target.parent_path() / (".andana-" + std::to_string(std::random_device()()) + ".part");
    if ((fs::exists(old) && ::access(target.c_str(), W_OK) != 0) || !openAndSync(draft, O_WRONLY | O_CREAT | O_EXCL)) {
        throw unwritable(path, lastSystemError());
    }
    try {
        write(draft);
        if (fs::exists(old)) {
            fs::permissions(draft, old.permissions(), ignored);
        }
        if (!openAndSync(draft, O_RDONLY) || ::rename(draft.c_str(), target.c_str()) != 0) {
            throw unwritable(path, lastSystemError());
        }
    } catch (...) {
        fs::remove(draft, ignored);
        throw;
    }
}

void writeFile(const fs::path& path, const std::function<void(std::ostream&)>& write)
{
    const auto fill = [&](const fs::path& file) {
        std::ofstream stream(file, std::ios::binary);
        stream.imbue(std::locale::classic());
        write(stream);
        stream.close();
        if (!stream) {
            throw unwritable(path, lastSystemError());
        }
    };
    // A pipe or a terminal, such as /dev/stdout, cannot be replaced.
    std::error_code ignored;
    if (fs::is_other(path, ignored)) {
        fill(path);
    } else {
        replaceFile(path, fill);
    }
}

void writeFile(const fs::path& path, std::string_view bytes)
{
    writeFile(path, [&](std::ostream& stream) { stream << bytes; });
}

} // namespace andana

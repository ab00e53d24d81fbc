#include "recording/format/salvage.h"

#include "recording/format/bytes.h"
#include "recording/format/schema.h"

#include <fstream>
#include <map>

// The layout of pages, cells and records is that of https://www.sqlite.org/fileformat2.html.

namespace andana::run_format {
namespace {

constexpr char tableLeaf = 0x0D;

/// Takes SQLite's big-endian numbers off the front of some bytes. Throws BrokenChunk past their end.
class PageCursor {
public:
    explicit PageCursor(std::string_view bytes, size_t from = 0) : m_rest(bytes) { take(from); }

    size_t left() const { return m_rest.size(); }

    std::string_view take(size_t size)
    {
        if (size > m_rest.size()) {
            throw BrokenChunk();
        }
        return std::exchange(m_rest, m_rest.substr(size)).substr(0, size);
    }

    uint64_t fixed(size_t size)
    {
        uint64_t value = 0;
        for (const char byte : take(size)) {
            value = value << 8 | static_cast<uint8_t>(byte);
        }
        return value;
    }

    uint64_t varint()
    {
        uint64_t value = 0;
        for (int i = 0; i < 8; ++i) {
            const uint64_t byte = fixed(1);
            value = value << 7 | (byte & 0x7F);
            if (byte < 0x80) {
                return value;
            }
        }
        return value << 8 | fixed(1);
    }

private:
    std::string_view m_rest;
};

class Pages {
public:
    explicit Pages(const std::filesystem::path& path) : m_file(path, std::ios::binary)
    {
        const size_t stated = PageCursor(read(1), 16).fixed(2);
        m_size = std::has_single_bit(stated) && stated >= m_size ? stated : m_size;
        m_count = std::filesystem::file_size(path) / m_size;
    }

    size_t count() const { return m_count; }

    /// Pages count from 1.
    std::string read(size_t number)
    {
        std::string page(m_size, '\0');
        m_file.clear();
        m_file.seekg(static_cast<std::streamoff>((number - 1) * m_size));
        m_file.read(page.data(), static_cast<std::streamsize>(m_size));
        return page;
    }

    /// A cell's record, joined with what overflowed into other pages.
    std::string record(PageCursor cell, size_t size)
    {
        const size_t most = m_size - 35;
        if (size <= most) {
            return std::string(cell.take(size));
        }
        const size_t least = (m_size - 12) * 32 / 255 - 23;
        const size_t fitted = least + (size - least) % (m_size - 4);
        std::string bytes(cell.take(fitted <= most ? fitted : least));
        for (size_t next = cell.fixed(4); bytes.size() < size;) {
            if (next < 2 || next > m_count || size > m_count * m_size) {
                throw BrokenChunk();
            }
            const std::string page = read(next);
            next = PageCursor(page).fixed(4);
            bytes.append(page, 4, size - bytes.size());
        }
        return bytes;
    }

private:
    std::ifstream m_file;
    size_t m_size = 512;
    size_t m_count = 0;
};

void bindColumn(Statement& insert, int place, uint64_t type, PageCursor& body, int64_t rowId)
{
    if (type == 0) {
        insert.bind(place, rowId);
    } else if (type <= 6) {
        const size_t size = type <= 4 ? type : type * 2 - 4;
        const size_t unused = 64 - 8 * size;
        insert.bind(place, static_cast<int64_t>(body.fixed(size) << unused) >> unused);
    } else if (type == 7) {
        insert.bind(place, std::bit_cast<double>(body.fixed(8)));
    } else if (type < 12) {
        insert.bind(place, static_cast<int64_t>(type - 8));
    } else if (type % 2 == 0) {
        insert.bind(place, Blob{body.take((type - 12) / 2)});
    } else {
        insert.bind(place, body.take((type - 13) / 2));
    }
}

/// `inserts` has the statement for each number of columns.
void copyRow(Pages& pages, PageCursor cell, std::map<size_t, Statement>& inserts)
{
    const size_t size = cell.varint();
    const auto rowId = static_cast<int64_t>(cell.varint());
    const std::string record = pages.record(cell, size);
    PageCursor header(record);
    PageCursor body(record, header.varint());
    std::vector<uint64_t> types;
    while (header.left() > body.left()) {
        types.push_back(header.varint());
    }
    // A row's id is stored as a null. Rows that start with a text instead are metadata, or SQLite's own.
    const auto insert = inserts.find(types.size());
    if (insert == inserts.end() || (types.front() == 0) == (types.size() == 2)) {
        return;
    }
    insert->second.with();
    for (size_t i = 0; i < types.size(); ++i) {
        bindColumn(insert->second, static_cast<int>(i + 1), types[i], body, rowId);
    }
    insert->second.next();
}

void copyRows(Pages& pages, const std::string& page, std::map<size_t, Statement>& inserts)
{
    const size_t cells = std::min(PageCursor(page, 3).fixed(2), (page.size() - 8) / 2);
    for (size_t i = 0; i < cells; ++i) {
        try {
            copyRow(pages, PageCursor(page, PageCursor(page, 8 + 2 * i).fixed(2)), inserts);
        } catch (const BrokenChunk&) {
            continue;
        }
    }
}

} // namespace

std::unique_ptr<Database> salvage(const std::filesystem::path& path)
{
    auto copy = std::make_unique<Database>(std::filesystem::path(), Database::Access::Write, path);
    copy->execute(tables);
    copy->transact([&] {
        std::map<size_t, Statement> inserts;
        std::string marks = "?";
        for (const std::string table : {"metadata", "notes", "tracking", "frames", "events"}) {
            marks += ", ?";
            inserts.try_emplace(inserts.size() + 2, *copy, "REPLACE INTO " + table + " VALUES (" + marks + ")");
        }
        Pages pages(path);
        for (size_t number = 2; number <= pages.count(); ++number) {
            const std::string page = pages.read(number);
            if (page.front() == tableLeaf) {
                copyRows(pages, page, inserts);
            }
        }
    });
    return copy;
}

} // namespace andana::run_format

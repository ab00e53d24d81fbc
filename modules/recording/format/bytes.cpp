#include "recording/format/bytes.h"

#include <zstd.h>

#include <memory>

namespace andana::run_format {

uint64_t ByteReader::longCount()
{
    uint64_t value = 0;
    for (int shift = 0; shift < 64 && m_next != m_end; shift += 7) {
        const auto byte = static_cast<uint8_t>(*m_next++);
        value |= uint64_t{byte & 0x7FU} << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    throw BrokenChunk();
}

std::string pack(std::span<const ByteWriter> streams)
{
    ByteWriter all;
    std::vector<size_t> blockEnds;
    for (const ByteWriter& stream : streams) {
        all.text(stream.bytes());

        // A block has one code table, so a stream long enough to pay for its own table ends one.
        constexpr size_t worthABlock = 160;
        if (all.bytes().size() >= (blockEnds.empty() ? 0 : blockEnds.back()) + worthABlock) {
            blockEnds.push_back(all.bytes().size());
        }
    }
    const std::string& bytes = all.bytes();
    if (blockEnds.empty() || blockEnds.back() != bytes.size()) {
        blockEnds.push_back(bytes.size());
    }

    const std::unique_ptr<ZSTD_CCtx, size_t (*)(ZSTD_CCtx*)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, 1);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_minMatch, 7);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_setPledgedSrcSize(context.get(), bytes.size());
    std::string packed(ZSTD_compressBound(bytes.size()) + 16 * blockEnds.size(), '\0');
    ZSTD_outBuffer out{packed.data(), packed.size(), 0};
    ZSTD_inBuffer in{bytes.data(), 0, 0};
    for (const size_t end : blockEnds) {
        in.size = end;
        if (ZSTD_compressStream2(context.get(), &out, &in, end == bytes.size() ? ZSTD_e_end : ZSTD_e_flush) != 0) {
            throw std::bad_alloc();
        }
    }
    packed.resize(out.pos);
    return packed;
}

std::string unpack(std::string_view packed)
{
    constexpr size_t mostBytes = size_t{512} << 20;
    const size_t size = ZSTD_getFrameContentSize(packed.data(), packed.size());
    if (size > mostBytes) {
        throw BrokenChunk();
    }
    std::string bytes(size, '\0');
    if (ZSTD_decompress(bytes.data(), size, packed.data(), packed.size()) != size) {
        throw BrokenChunk();
    }
    return bytes;
}

} // namespace andana::run_format

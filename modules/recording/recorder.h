#pragma once

#include "recording/run_info.h"
#include "simulation/simulation.h"

#include <mutex>

namespace andana {

class Database;

/// The start of a recording of this simulation.
RunInfo runInfoOf(const Simulation& simulation, Metadata metadata = {});

/// Writes a run as it goes, a second at a time. Until `finish`, the file is a valid recording marked incomplete.
/// Its functions may be called from any thread, and throw an Error when the file cannot be written.
///
///     Recorder recorder(path, runInfoOf(simulation));
///     Runner runner(..., [&](Simulation& simulation) { recorder.record(simulation); });
///     ...
///     recorder.finish();
class Recorder {
public:
    enum class Mode {
        /// A file that is there already stays as it is until `finish`; meanwhile the run grows beside it.
        Replace,

        /// Fails if the file is there already.
        New,
    };

    Recorder(std::filesystem::path path, const RunInfo& info, Mode mode = Mode::Replace);

    /// Without `finish`, what was recorded is kept and marked incomplete, unless it would replace a file.
    ~Recorder();

    const std::filesystem::path& path() const { return m_path; }

    /// Takes the latest events, and a frame when one is due. Call it before the first step and after each.
    void record(const Simulation& simulation);

    /// Frames come in order of time.
    void add(const Snapshot& frame);

    /// These two never wait for the disk. They are written with the next second of frames, or by `flush`.
    void add(Event event);
    void add(const TrackedSample& sample);

    /// Written at once.
    void set(const std::string& key, const std::string& value);

    /// Writes all that is waiting. It is needed only while no frames come, as during a questionnaire.
    void flush();

    /// Closes the file and puts it in its place. Whatever is added afterwards is ignored.
    void finish(bool complete = true);

    /// Closes the file and deletes it.
    void discard();

private:
    void begin(const RunInfo& info);
    void addFrame(const Snapshot& frame);
    void write();

    std::filesystem::path m_path;
    std::filesystem::path m_file;
    double m_rate;
    int m_stepsPerMetre;

    std::mutex m_fileMutex;
    std::unique_ptr<Database> m_database;
    std::vector<Snapshot> m_frames;
    std::optional<uint64_t> m_lastTick;
    double m_duration = 0;
    Snapshot m_described;

    std::mutex m_queueMutex;
    std::vector<Event> m_events;
    std::vector<TrackedSample> m_samples;
};

} // namespace andana

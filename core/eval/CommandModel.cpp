
#include "core/eval/CommandModel.h"
#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/eval/ProcessGuard.h"

#include <QDateTime>
#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QStorageInfo>
#include <QTemporaryFile>
#include <QThread>
#include <csignal>
#include <sys/prctl.h>
#include <unistd.h>

namespace ridgeline {
namespace {

constexpr int pollMilliseconds = 25;

QString programPath(const QString& program, const QDir& folder) {
    const QString onPath = program.contains('/') ? QString() : QStandardPaths::findExecutable(program);
    const QFileInfo file(onPath.isEmpty() ? folder.absoluteFilePath(program) : onPath);
    if (!file.isFile() || !file.isExecutable())
        throw MachineFault(Tr::tr("The program '%1' is not there, or may not be run.").arg(program));
    return file.absoluteFilePath();
}

QByteArray lastLine(QFile& file) {
    file.seek(std::max<qint64>(0, file.size() - (1 << 20)));
    const QByteArray tail = file.readAll().trimmed();
    return tail.mid(std::max(tail.lastIndexOf('\n'), tail.lastIndexOf('\r')) + 1).trimmed();
}

QString excerpt(const QByteArray& line) {
    return line.size() > 200 ? QString::fromUtf8(line.left(200)) + "…" : QString::fromUtf8(line);
}

/// How many processes the system has ended for lack of memory since it started.
qint64 outOfMemoryKills() {
    QFile counters("/proc/vmstat");
    const QString text = counters.open(QIODevice::ReadOnly) ? counters.readAll() : QByteArray();
    return text.section("oom_kill ", 1).section('\n', 0, 0).toLongLong();
}

/// A replication's two log files. The program's output passes through Ridgeline, since the program itself would not
/// tell of a full disk.
class ReplicationLog {
public:
    ReplicationLog(const QDir& folder, const QString& seed)
        : out(folder.filePath("seed-" + seed + "-XXXXXX.out")), m_folder(folder.path()) {
        folder.mkpath(".");
        out.setAutoRemove(false);
        if (!out.open())
            fail(out.errorString());
        err.setFileName(out.fileName().chopped(3) + "err");
        if (!err.open(QIODevice::ReadWrite))
            fail(err.errorString());
    }

    void append(QFile& file, const QByteArray& bytes) const {
        if (file.write(bytes) != bytes.size() || !file.flush())
            fail(qt_error_string(errno));
    }
    void takeOutputOf(QProcess& process) {
        append(out, process.readAllStandardOutput());
        append(err, process.readAllStandardError());
    }

    QTemporaryFile out;
    QFile err;

private:
    [[noreturn]] void fail(const QString& cause) const {
        throw MachineFault(Tr::tr("The program's output cannot be kept in %1: %2").arg(m_folder, cause));
    }

    QString m_folder;
};

class CommandModel : public Model {
public:
    CommandModel(const Project& project, const Point& point, std::vector<OutputRequest> requests,
                 const Environment& environment)
        : m_command(project.model.command), m_requests(std::move(requests)), m_folder(environment.folder),
          m_logs(environment.logFolder), m_program(programPath(m_command.program, m_folder)),
          m_guard(environment.guard ? environment.guard : std::make_shared<ProcessGuard>()) {
        for (const Binding& parameter : project.parameters)
            m_values[parameter.name] = parameter.value;
        for (std::size_t i = 0; i < point.size(); ++i) {
            const Factor& factor = project.factors[i];
            m_values[factor.name] =
                factor.type == FactorType::Categorical ? factorValueText(factor, point[i]) : exactNumber(point[i]);
        }
    }

    ModelResult replicate(Seed seed, const std::stop_token& stop) override {
        // Many programs take no seed of 0, or of more than 31 bits.
        m_values["seed"] = QString::number(seed % 2'147'483'646 + 1);
        const QStringList arguments =
            textsOf(m_command.arguments, [&](const QString& argument) { return filledIn(argument); });

        ReplicationLog log(m_logs, m_values["seed"]);
        log.append(log.err, ("$ " + commandLineText(m_program, arguments) + '\n').toUtf8());
        const qint64 heading = log.err.size();

        const Message failure = runProgram(arguments, log, stop);
        ModelResult result = failure.isEmpty() ? readOutputs(lastLine(log.out)) : ModelResult{.failure = failure};
        if (result.failure.isEmpty())
            return result;
        if (const QStorageInfo disk(m_folder);
            disk.bytesTotal() > 0 && !disk.isReadOnly() && disk.bytesAvailable() == 0)
            throw MachineFault(Tr::tr("The program failed, and the disk of %1 is full.").arg(m_folder.path()));
        if (failure.isEmpty() || log.err.size() == heading)
            return result;
        const QString complaint = excerpt(lastLine(log.err));
        requireFilesNamedIn(complaint);
        return {.failure = Message::tr("%1 Its last message: %2").arg(failure.text()).arg(complaint)};
    }

private:
    /// A script or an input that is missing, as where a run is resumed in another folder, says nothing of a design.
    void requireFilesNamedIn(const QString& complaint) const {
        static const QRegularExpression fileName(R"(^[^-\s{][^\s{]*\.\p{L}\w*$)");
        for (const QString& argument : m_command.arguments)
            if (fileName.match(argument).hasMatch() && complaint.contains(argument) && !m_folder.exists(argument))
                throw MachineFault(Tr::tr("The program starts in %1, and misses '%2' there. Its last message: %3")
                                       .arg(m_folder.path(), argument, complaint));
    }

    /// Other braces stay, since they may be the program's own syntax.
    QString filledIn(const QString& argument) const {
        QString result;
        for (qsizetype i = 0; i < argument.size(); ++i) {
            const qsizetype close = argument[i] == '{' ? argument.indexOf('}', i) : -1;
            const auto value = close < 0 ? m_values.constEnd() : m_values.constFind(argument.mid(i + 1, close - i - 1));
            result += value == m_values.constEnd() ? QString(argument[i]) : *value;
            i = value == m_values.constEnd() ? i : close;
        }
        return result;
    }

    Message runProgram(const QStringList& arguments, ReplicationLog& log, const std::stop_token& stop) const {
        const ProcessGuard::Mark mark = m_guard->newMark();
        const qint64 killsBefore = outOfMemoryKills();
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.setStandardInputFile(QProcess::nullDevice());
        // In a group of its own, a Ctrl-C for Ridgeline does not look like its failure.
        process.setChildProcessModifier([mark] {
            setpgid(0, 0);
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            ProcessGuard::takeMark(mark);
        });
        process.start(m_program, arguments);
        if (!process.waitForStarted(-1))
            throw MachineFault(Tr::tr("The program did not start: %1").arg(process.errorString()));
        Message interruption;
        {
            // After a clean end, a server that it has started in another group may serve the next replications.
            const auto endAll = qScopeGuard([&, group = static_cast<pid_t>(process.processId())] {
                if (process.state() != QProcess::NotRunning || process.exitCode() != 0)
                    ProcessGuard::endAllWith(mark);
                if (group > 0)
                    kill(-group, SIGKILL);
                process.waitForFinished(-1);
            });
            interruption = awaitEnd(process, log, stop);
        }
        log.takeOutputOf(process);
        if (!interruption.isEmpty())
            return interruption;
        if (process.exitCode() == 0 && process.exitStatus() == QProcess::NormalExit)
            return {};
        // A shell passes on a signal as 128 and its number.
        const int signal = process.exitCode() - (process.exitStatus() == QProcess::CrashExit ? 0 : 128);
        if (signal == SIGKILL && outOfMemoryKills() > killsBefore)
            throw MachineFault(Tr::tr("The system ended the program, as there is not enough memory."));
        // A scheduler or a shutdown signals all processes, and Ridgeline may be the last to hear of it.
        for (int polls = 0; (signal == SIGTERM || signal == SIGHUP) && polls < 20 && !stop.stop_requested(); ++polls)
            QThread::msleep(pollMilliseconds);
        return process.exitStatus() == QProcess::CrashExit
                   ? Message::tr("The program crashed.")
                   : Message::tr("The program ended with exit status %1.").arg(process.exitCode());
    }

    /// Why it must be ended, or nothing once it has ended by itself.
    Message awaitEnd(QProcess& process, ReplicationLog& log, const std::stop_token& stop) const {
        QElapsedTimer clock;
        clock.start();
        while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds)) {
            log.takeOutputOf(process);
            if (stop.stop_requested())
                return Message::tr("The run was stopped before its end.");
            if (m_command.timeout && static_cast<double>(clock.elapsed()) / 1000 > *m_command.timeout)
                return Message::tr("The program was ended at its time limit of %1 s.").arg(*m_command.timeout);
            if (log.out.size() + log.err.size() > limits::commandOutputBytes)
                return Message::tr("The program was ended, past the limit of %1 MiB on its output.")
                    .arg(limits::commandOutputBytes >> 20);
        }
        return {};
    }

    ModelResult readOutputs(const QByteArray& line) const {
        const QJsonDocument json = QJsonDocument::fromJson(line);
        if (!json.isObject())
            return {.failure = Message::tr("The program's last line is not a JSON object: '%1'").arg(excerpt(line))};
        for (const QString& name : m_command.outputs)
            if (!json[name].isDouble() && !json[name].isNull())
                return {.failure = Message::tr("The program's last line has no number for '%1': '%2'")
                                       .arg(name)
                                       .arg(excerpt(line))};
        ModelResult result;
        for (const OutputRequest& request : m_requests)
            result.outputs.push_back(json[request.name].toDouble(noData));
        return result;
    }

    const Command& m_command;
    std::vector<OutputRequest> m_requests;
    QDir m_folder, m_logs;
    QString m_program;
    std::shared_ptr<ProcessGuard> m_guard;
    QHash<QString, QString> m_values;
};

} // namespace

std::unique_ptr<Model> compileCommand(const Project& project, const Point& point,
                                      const std::vector<OutputRequest>& requests, const Environment& environment) {
    return std::make_unique<CommandModel>(project, point, requests, environment);
}

QString commandLineText(const QString& program, const QStringList& arguments) {
    static const QRegularExpression plain(R"(\A[\w@%+=:,./{}-]+\z)");
    QStringList words;
    for (const QString& word : QStringList(program) + arguments) {
        QString shown;
        for (const QChar letter : word)
            shown += letter == '\''     ? QStringLiteral("'\\''")
                     : letter.isPrint() ? QString(letter)
                                        : QString::asprintf("\\u%04x", letter.unicode());
        words << (plain.match(word).hasMatch() ? word : '\'' + shown + '\'');
    }
    return words.join(' ');
}

QString defaultLogFolder() {
    const QDir all(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/ridgeline/replications");
    const QDateTime now = QDateTime::currentDateTime();
    for (const QFileInfo& old : all.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks))
        if (old.lastModified().daysTo(now) > 14)
            QDir(old.filePath()).removeRecursively();
    const QString name = now.toString("yyyyMMdd-HHmmss-zzz");
    return all.mkpath(".") ? all.filePath(name) : QDir::temp().filePath("ridgeline-" + name);
}

} // namespace ridgeline

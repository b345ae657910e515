#include "core/eval/CommandModel.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"

#include <QDateTime>
#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryFile>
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
        throw Error(Tr::tr("The program '%1' is not there, or may not be run.").arg(program));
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

class CommandModel : public Model {
public:
    CommandModel(const Project& project, const Point& point, std::vector<OutputRequest> requests,
                 const Environment& environment)
        : m_command(project.model.command), m_requests(std::move(requests)), m_folder(environment.folder),
          m_logs(environment.logFolder), m_program(programPath(m_command.program, m_folder)) {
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
        QStringList arguments;
        for (const QString& argument : m_command.arguments)
            arguments << filledIn(argument);

        m_logs.mkpath(".");
        QTemporaryFile out(m_logs.filePath("seed-" + m_values["seed"] + "-XXXXXX.out"));
        out.setAutoRemove(false);
        QFile err(out.open() ? out.fileName().chopped(3) + "err" : QString());
        if (!out.isOpen() || !err.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
            return {.failure = Message::tr("The program's output cannot be kept in %1.").arg(m_logs.path())};
        const qint64 heading = err.write(("$ " + commandLineText(m_program, arguments) + '\n').toUtf8());

        const Message failure = runProgram(arguments, out, err, stop);
        if (failure.isEmpty())
            return readOutputs(lastLine(out));
        if (err.size() == heading)
            return {.failure = failure};
        return {.failure = Message::tr("%1 Its last message: %2").arg(failure.text()).arg(excerpt(lastLine(err)))};
    }

private:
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

    Message runProgram(const QStringList& arguments, const QFile& out, const QFile& err,
                       const std::stop_token& stop) const {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.setStandardInputFile(QProcess::nullDevice());
        process.setStandardOutputFile(out.fileName());
        process.setStandardErrorFile(err.fileName(), QIODevice::Append);
        // A group of its own, so that all it starts can be ended; and it does not outlive a killed Ridgeline.
        process.setChildProcessModifier([] {
            setpgid(0, 0);
            prctl(PR_SET_PDEATHSIG, SIGKILL);
        });
        process.start(m_program, arguments);
        if (!process.waitForStarted(-1))
            return Message::tr("The program did not start: %1").arg(process.errorString());
        const auto group = static_cast<pid_t>(process.processId());
        QElapsedTimer clock;
        clock.start();
        Message failure;
        while (failure.isEmpty() && process.state() != QProcess::NotRunning &&
               !process.waitForFinished(pollMilliseconds)) {
            if (stop.stop_requested())
                failure = Message::tr("The run was stopped before its end.");
            else if (m_command.timeout && static_cast<double>(clock.elapsed()) / 1000 > *m_command.timeout)
                failure = Message::tr("The program was ended at its time limit of %1 s.").arg(*m_command.timeout);
            else if (out.size() + err.size() > limits::commandOutputBytes)
                failure = Message::tr("The program was ended, past the limit of %1 MiB on its output.")
                              .arg(limits::commandOutputBytes >> 20);
        }
        if (group > 0)
            kill(-group, SIGKILL);
        process.waitForFinished(-1);
        if (!failure.isEmpty())
            return failure;
        if (process.exitStatus() == QProcess::CrashExit)
            return Message::tr("The program crashed.");
        return process.exitCode() == 0 ? Message()
                                       : Message::tr("The program ended with exit status %1.").arg(process.exitCode());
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

#pragma once

#include "core/io/Files.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <gtest/gtest.h>

#define EXPECT_SAYS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, QString(text).toStdString())

namespace ridgeline::test {

inline QString exampleFile(const QString& name) {
    return sourcePath("resources/examples/" + name + ".json");
}

inline QJsonObject objectOf(const QString& json) {
    return QJsonDocument::fromJson(json.toUtf8()).object();
}

/// A folder to run the real program in.
class Scratch : public QTemporaryDir {
public:
    void write(const QString& name, const QByteArray& content) const { writeFile(filePath(name), content); }
    QByteArray read(const QString& name) const {
        return QFile::exists(filePath(name)) ? readFile(filePath(name)) : QByteArray();
    }
    ProcessResult cli(const QStringList& arguments) const { return runCli(arguments, path()); }

    /// With the program's path in $R.
    ProcessResult shell(const QString& script) const {
        QProcess process;
        process.setWorkingDirectory(path());
        process.start("bash",
                      {"-c", "export LC_ALL=C.UTF-8 LANGUAGE= XDG_CACHE_HOME=$PWD; R=$0; " + script, cliPath()});
        process.waitForFinished(600'000);
        return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
    }

    /// `p.json`: minimize the output y of a shell script, which gets the factor x and the seed.
    void writeCommandProject(const QByteArray& script, const QByteArray& method = "auto", int timeout = 2) const {
        write("model.sh", script);
        write(
            "p.json",
            R"({"format": 1, "factors": [{"name": "x", "lower": 0, "upper": 10}], "responses": [{"name": "y", "value": "y"}],
            "model": {"kind": "command", "program": "sh", "arguments": ["model.sh", "{x}", "{seed}", "$HOME; {other}"], "outputs": ["y"], "timeout": )" +
                QByteArray::number(timeout) + R"(},
            "objective": {"kind": "minimize", "response": "y"}, "optimizer": {"budget": 40, "method": ")" +
                method + "\"}}");
    }
};

/// The last line of such a script: a noisy parabola with its minimum at 3.
inline QByteArray printsParabola() {
    return R"(awk -v x="$1" -v s="$2" 'BEGIN { printf "{\"y\": %.10f}\n", (x - 3) ^ 2 + s % 100 / 1000 }')";
}

} // namespace ridgeline::test

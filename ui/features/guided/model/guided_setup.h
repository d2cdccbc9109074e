#pragma once

#include <QJsonObject>

#include "ui/model/files/json_reader.h"
#include "ui/model/files/keywords.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// The one thing that a guided scene asks the learner to do, with the scene's message and generator.
enum class Goal { Read, Flip, FoolParity, DivideNumbers, Xor, PredictRows, Catch, Fool, Polynomial, Clock };

inline constexpr Keywords<Goal, 10> goalWords{{{{"read", Goal::Read},
                                                {"flip", Goal::Flip},
                                                {"fool-parity", Goal::FoolParity},
                                                {"divide-numbers", Goal::DivideNumbers},
                                                {"xor", Goal::Xor},
                                                {"predict-rows", Goal::PredictRows},
                                                {"catch", Goal::Catch},
                                                {"fool", Goal::Fool},
                                                {"polynomial", Goal::Polynomial},
                                                {"clock", Goal::Clock}}}};

/// A guided scene's part of a scene. Its title is the scene's name.
struct GuidedSetup {
    static constexpr int formatVersion = 7;
    /// A visit to Send, to change the numbers, must not turn the scene into one of Send.
    static constexpr PageId homePage{"guided"};
    static constexpr qsizetype maxTextLength = 600;

    QString text{};
    Goal goal = Goal::Read;
    QString success{};  ///< shown once the goal is reached

    static GuidedSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const GuidedSetup&) const = default;
};

QString nameOf(Goal goal);
/// Why the scene's message and generator do not suit the goal, if they do not.
std::optional<QString> obstacleTo(Goal goal, const SceneValues& values);

}  // namespace crclab

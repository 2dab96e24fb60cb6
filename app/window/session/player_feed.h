#pragma once

namespace pugmark {

class Player;
class Session;

/// Keeps a player's picture and caption up with the video on show, or has it say why there is none.
void feedPlayer(Session& session, Player& player);

} // namespace pugmark
